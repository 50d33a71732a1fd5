package org.cutset.spi.output;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden files in which outputs are written before they get their names. */
final class Drafts {
    private static final Pattern NAME = Pattern.compile("\\.cutset-([0-9]{1,18})--?[0-9]+\\.tmp");

    private Drafts() {}

    /** Writes beside the target, then renames. */
    static void replace(Path target, SafeFile.Content content) throws IOException {
        Path draft =
                target.resolveSibling(".cutset-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                lock(channel);
                keepPermissions(target, draft);
                content.writeTo(Channels.newOutputStream(channel));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Removes a folder's drafts whose writers were killed. On a shared folder a writer may be on another machine, which
     * its lock shows.
     */
    static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".cutset-*.tmp")) {
            for (Path draft : drafts) {
                Matcher name = NAME.matcher(String.valueOf(draft.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && isUnlocked(draft)) {
                    draft.toFile().delete();
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that cannot be listed may still be written to.
        }
    }

    private static boolean isUnlocked(Path draft) {
        if (!Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            return lock(channel);
        } catch (IOException e) {
            return false;
        }
    }

    /** Locks a file until it is closed, and says whether it did. Some file systems have no locks. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** A file that its owner made private stays so when it is replaced. */
    private static void keepPermissions(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(target);
            // Some mounted file systems have one mode for all files, and refuse to set it.
            if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, wanted);
            }
        }
    }
}
