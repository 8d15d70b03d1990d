package org.lisawps.formats;

import java.io.Closeable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * A temporary folder, deleted with all that it holds when closed. If its process is killed first, a later {@link #sweep}
 * deletes it.
 *
 * <p>The owner holds a lock on a file in the folder, which the system releases however the process ends. That tells a live
 * owner from a dead one even if it runs on another machine or in another container, where its process id means nothing.
 * Folders without such a file, as earlier releases made them, are judged by the process id in their name.
 */
public final class TempFolder implements Closeable {
    private static final String PREFIX = "lisa-wps-";
    private static final String LOCK = ".lock";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,10})-.*");

    private final Path path;
    private final FileChannel lock;

    private TempFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes one in the system's temporary directory. */
    public static TempFolder create() throws IOException {
        return create(FileUtils.getTempDirectory().toPath());
    }

    public static TempFolder create(Path parent) throws IOException {
        Files.createDirectories(parent);
        while (true) {
            Path path = Files.createTempDirectory(parent, Own.PREFIX);
            try {
                FileChannel lock =
                        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (takeOwnLock(lock) && Files.exists(path.resolve(LOCK))) {
                    return new TempFolder(path, lock);
                }
                lock.close();
            } catch (NoSuchFileException e) {
                // A server that is just starting took the folder for abandoned before it was locked. Another is made.
            }
        }
    }

    /** Where the file system has no locks, the folder does without. A sweep cannot lock it either, and so leaves it alone. */
    private static boolean takeOwnLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (IOException e) {
            return true;
        }
    }

    public Path path() {
        return path;
    }

    /** Deletes what dead processes have left in the system's temporary directory. */
    public static void sweep() throws IOException {
        sweep(FileUtils.getTempDirectory().toPath(), "*", abandoned -> true);
    }

    /**
     * Deletes the temporary folders and files in a directory whose owners are dead.
     *
     * @param ending a glob for the end of their names
     * @param settle is shown each one first, and says whether it may go
     */
    public static void sweep(Path parent, String ending, Predicate<Path> settle) throws IOException {
        if (!Files.isDirectory(parent)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent, PREFIX + "*-" + ending)) {
            for (Path entry : entries) {
                Matcher name = NAME.matcher(parent.relativize(entry).toString());
                // The lock files of this process are never opened again, since closing one would release its lock.
                if (name.matches() && !name.group().startsWith(Own.PREFIX) && !Files.isSymbolicLink(entry)) {
                    deleteIfAbandoned(entry, Long.parseLong(name.group(1)), settle);
                }
            }
        }
    }

    private static void deleteIfAbandoned(Path entry, long owner, Predicate<Path> settle) {
        if (!Files.exists(entry.resolve(LOCK))) {
            if (!isAnotherLiveProcess(owner) && settle.test(entry)) {
                FileUtils.deleteQuietly(entry.toFile());
            }
            return;
        }
        try (FileChannel lock = FileChannel.open(entry.resolve(LOCK), StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && settle.test(entry)) {
                FileUtils.deleteQuietly(entry.toFile());
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is another user's, or another sweep has it in hand.
        }
    }

    private static boolean isAnotherLiveProcess(long id) {
        return id != ProcessHandle.current().pid() && ProcessHandle.of(id).isPresent();
    }

    @Override
    public void close() throws IOException {
        lock.close();
        try {
            FileUtils.deleteDirectory(path.toFile());
        } catch (IOException e) {
            // Once the lock is released, a server that is just starting may get there first.
            if (Files.exists(path)) {
                throw e;
            }
        }
    }

    /** Java takes a while to tell when it started, so that is asked only once a name is needed. */
    private static final class Own {
        /** The start of the names of this process. The time tells it from an earlier one that had the same id. */
        static final String PREFIX = TempFolder.PREFIX + ProcessHandle.current().pid() + "-"
                + ManagementFactory.getRuntimeMXBean().getStartTime() + "-";

        private Own() {}
    }
}
