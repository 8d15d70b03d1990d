package org.lisawps.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.ClientConfig;

/** Headless Chromium. Each step waits for the element that it needs, so none depends on speed. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final Path downloads;
    private final List<String> requests = new ArrayList<>();

    /** Takes the two programs by their names on the PATH. */
    Browser(String chromium, String chromedriver, Path home) throws IOException {
        downloads = Files.createDirectories(home.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath(chromium))
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()))
                .addArguments(
                        "--headless",
                        "--window-size=1400,1000",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        // Chromium does not start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setScriptTimeout(PATIENCE);
        options.setCapability("goog:loggingPrefs", Map.of("performance", "ALL", "browser", "ALL"));
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath(chromedriver))
                .withTimeout(PATIENCE)
                .build();
        service.start();
        try {
            ClientConfig patient =
                    ClientConfig.defaultConfig().baseUrl(service.getUrl()).readTimeout(PATIENCE.multipliedBy(2));
            driver = new RemoteWebDriver(new HttpCommandExecutor(patient), options);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow();
    }

    void open(String url) {
        driver.get(url);
    }

    /** The first element that fits and can be seen, once there is one. */
    WebElement find(String css) {
        return find(By.cssSelector(css));
    }

    private WebElement find(By by) {
        List<WebElement> found = new ArrayList<>();
        await(by.toString(), () -> found.addAll(visible(by)));
        // At an edge, a sticky bar could be over it.
        script("arguments[0].scrollIntoView({block: 'center'})", found.get(0));
        return found.get(0);
    }

    private List<WebElement> visible(By by) {
        return driver.findElements(by).stream().filter(WebElement::isDisplayed).toList();
    }

    /** The texts that can be seen now. */
    List<String> texts(String css) {
        return visible(By.cssSelector(css)).stream().map(WebElement::getText).toList();
    }

    /** Presses the button or opens the fold with this text; in the dialog, if one is open. */
    void press(String label) {
        String scope = texts("dialog[open]").isEmpty() ? "" : "//dialog[@open]";
        find(By.xpath(scope + "//*[self::button or self::summary][normalize-space()='" + label + "']"))
                .click();
    }

    /** Presses a button that starts work, and waits for the end of it. */
    void pressAndWait(String label) {
        press(label);
        awaitIdle();
    }

    void awaitIdle() {
        await(
                "the work to end",
                () -> driver.findElements(By.cssSelector("#progress[open]")).isEmpty());
    }

    /** Types into a box, or chooses from a list. */
    void set(String css, String value) {
        WebElement control = find(css);
        if (control.getTagName().equals("select")) {
            control.findElements(By.tagName("option")).stream()
                    .filter(option -> value.equals(option.getDomProperty("value")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(css + " does not offer " + value))
                    .click();
        } else {
            control.clear();
            control.sendKeys(value);
        }
    }

    /** Gives a file to a file input, which need not be in sight. */
    void upload(String css, Path file) {
        driver.findElement(By.cssSelector(css))
                .sendKeys(file.toAbsolutePath().normalize().toString());
    }

    /** Chromium gives a file its name once it is whole. */
    Path downloaded(String name) {
        File file = downloads.resolve(name).toFile();
        await(name, () -> file.length() > 0);
        return file.toPath();
    }

    Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    /** The address of every request so far, blocked ones included. */
    List<String> requests() {
        for (LogEntry entry : driver.manage().logs().get("performance")) {
            JsonNode event = Answer.json(entry.getMessage()).path("message");
            // The tab starts on a page of Chromium's own.
            if (event.path("method").asText().equals("Network.requestWillBeSent")
                    && !event.at("/params/documentURL").asText().startsWith("chrome")) {
                requests.add(event.at("/params/request/url").asText());
            }
        }
        return List.copyOf(requests);
    }

    /** Uncaught errors, failed requests and breaches of the Content-Security-Policy. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    void await(String what, BooleanSupplier done) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!holds(done)) {
            if (Instant.now().isAfter(end)) {
                throw new AssertionError("Waited in vain for " + what + ". The page says:\n" + texts("body"));
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (StaleElementReferenceException e) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
