package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standalone jar takes only a part of its libraries. That part must be enough, and the rest must stay out. */
class JarContentsIT {
    private static final Path FILE = Standalone.ROOT.resolve("src/standalone/target/lisa-wps.jar");

    private static ZipFile jar;
    private static URLClassLoader jarAlone;

    @BeforeAll
    static void open() throws IOException {
        jar = new ZipFile(FILE.toFile());
        jarAlone = new URLClassLoader(new URL[] {FILE.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        jar.close();
    }

    private static List<String> files(String pattern) {
        return jar.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> name.matches(pattern))
                .toList();
    }

    private static String text(String name) throws IOException {
        try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    @Test
    void testDataAndRasterLibrariesStayOut() throws IOException {
        assertThat(files("(?!webresources/lisa-wps/samples/).*\\.(shp|dbf|csv|tif)"))
                .isEmpty();
        assertThat(
                        files(
                                "(jj2000|com/sun|it/geosolutions|org/jaitools|org/geotools/coverage|org/ehcache|org/eclipse/emf)/.*"))
                .isEmpty();
        assertThat(files("javax/media/.*|META-INF/services/javax\\.(imageio|media).*"))
                .isEmpty();
        assertThat(Files.size(FILE))
                .as("bytes in the jar; raise this only for a library that is needed")
                .isLessThan(37_500_000);
    }

    @Test
    void sqliteIsThereForEverySupportedPlatformAndNoOther() {
        assertThat(files("org/sqlite/native/.*").stream()
                        .map(name -> name.replaceAll("org/sqlite/native/|/[^/]*$", "")))
                .containsExactlyInAnyOrder(
                        "Linux/x86_64",
                        "Linux/aarch64",
                        "Linux-Musl/x86_64",
                        "Linux-Musl/aarch64",
                        "Mac/x86_64",
                        "Mac/aarch64",
                        "Windows/x86_64",
                        "Windows/aarch64");
    }

    /** Unit tests run on the whole libraries, so they would not notice that our code uses a class which was left out. */
    @Test
    void everyClassThatOurCodeNamesIsThere() throws IOException {
        Pattern className = Pattern.compile("(org|com|net|it|javax|si|tech|shaded)(/[a-z][a-z0-9]*)+/[A-Z]\\w*");
        Set<String> named = new HashSet<>();
        for (String file : files("org/lisawps/.*\\.class")) {
            className.matcher(text(file)).results().map(MatchResult::group).forEach(named::add);
        }
        named.removeIf(name -> name.startsWith("org/jspecify/"));
        assertThat(named).contains("org/geotools/referencing/CRS");
        assertThat(named.stream().filter(name -> jarAlone.getResource(name + ".class") == null))
                .isEmpty();
    }

    /** The build writes a class for each lambda, and Java checks a class only when it is first used. */
    @Test
    void everyClassOfOursPassesJavasChecks() throws ClassNotFoundException {
        List<String> classes = files("org/lisawps/.*\\.class");
        assertThat(classes).anyMatch(file -> file.contains("$$Lambda"));
        for (String file : classes) {
            Class.forName(file.replace(".class", "").replace('/', '.'), false, jarAlone)
                    .getDeclaredMethods();
        }
    }

    @Test
    void everyListedServiceCanBeLoaded() throws IOException, ClassNotFoundException {
        List<String> lists = files("META-INF/services/.*");
        assertThat(lists).contains("META-INF/services/org.geotools.api.referencing.crs.CRSAuthorityFactory");
        for (String list : lists) {
            for (String line : text(list).replaceAll("#.*", "").split("\\s+")) {
                if (!line.isEmpty()) {
                    Class.forName(line, false, jarAlone).getConstructors();
                }
            }
        }
    }

    /** The expected places are from gdaltransform of GDAL 3.6. The two libraries choose datum shifts some metres apart. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Swiss oblique Mercator, 2056, 2700000, 1250000, 8.76321, 47.39323",
        "New Zealand Map Grid, 27200, 2660000, 5990000, 174.79094, -41.28293",
        "Krovak, 5514, -740000, -1045000, 14.46392, 50.07320",
        "NAD27 without its grid of shifts, 26717, 500000, 4000000, -80.99981, 36.14662",
        "Polar stereographic, 3031, 1000000, 1000000, 45, -77.03740",
        "Grads from Paris, 4807, 2, 54, 4.13658, 48.59994",
        "US survey feet, 2263, 990000, 200000, -73.97926, 40.71563",
        "Lambert azimuthal, 3035, 4000000, 3000000, 5.51780, 50.02412"
    })
    void unusualCoordinateSystemsWork(String name, int epsg, double x, double y, double longitude, double latitude)
            throws ReflectiveOperationException {
        Class<?> crs = jarAlone.loadClass("org.lisawps.formats.Crs");
        Class<?> envelope = jarAlone.loadClass("org.locationtech.jts.geom.Envelope");
        Object box = envelope.getConstructor(double.class, double.class, double.class, double.class)
                .newInstance(x, x, y, y);
        // GeoTools looks for its services with the thread's class loader too.
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(jarAlone);
        try {
            Object system = crs.getMethod("parse", String.class, String.class).invoke(null, "EPSG:" + epsg, "crs");
            Object place = crs.getMethod("toLonLat", envelope).invoke(system, box);
            assertThat((double) envelope.getMethod("getMinX").invoke(place)).isCloseTo(longitude, within(2e-4));
            assertThat((double) envelope.getMethod("getMinY").invoke(place)).isCloseTo(latitude, within(2e-4));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
