package org.cutset.server.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cutset.jobs.report.TextTable;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;

/**
 * Files by the names under which they were sent. A name is only a label: it is looked up here, and never on the disk.
 * Closing releases the files.
 */
public final class SentFiles implements AutoCloseable {
    private static final int LONGEST_NAME = 255;

    private final Map<String, Spool> files = new LinkedHashMap<>();

    /** The label for the name that a client gave. Only folders that lie below its own are kept. */
    public static String label(String sent) {
        String name = sent.replace('\\', '/');
        boolean leavesItsFolder = name.matches("(?s)(/|[A-Za-z]:/).*") || ("/" + name).contains("/../");
        String label = leavesItsFolder ? lastPart(name) : name;
        if (label.length() > LONGEST_NAME
                || label.chars().anyMatch(Character::isISOControl)
                || Set.of("", "-", ".", "..").contains(lastPart(label))) {
            throw Refusal.badRequest("a file cannot be named '" + TextTable.printable(sent) + "'");
        }
        return plain(pathOf(label));
    }

    /** A name as the jobs take it. */
    public static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Refusal.badRequest("a file cannot be named '" + TextTable.printable(name) + "': " + e.getReason());
        }
    }

    /** The one spelling of a name. */
    public static String plain(Path name) {
        return name.normalize().toString().replace('\\', '/');
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** Takes a file over, even if it is refused. */
    public void add(String name, Spool content) {
        if (files.containsKey(name) || files.size() == ServerLimits.FILES) {
            content.release();
            throw files.containsKey(name)
                    ? Refusal.badRequest("two files are named '" + name + "'; give one of them another name")
                    : Refusal.overLimit("more files than the limit of " + ServerLimits.FILES + " were sent");
        }
        files.put(name, content);
    }

    /** Shares those of some other files whose names pass a test. */
    public void share(SentFiles others, Predicate<String> isWanted) {
        others.files.forEach((name, content) -> {
            if (isWanted.test(name)) {
                add(name, content.retain());
            }
        });
    }

    /** The same files, for one more holder. */
    public SentFiles copy() {
        SentFiles copy = new SentFiles();
        copy.share(this, _name -> true);
        return copy;
    }

    /** In the order in which they came. */
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    public Spool get(String name) {
        return Objects.requireNonNull(files.get(name));
    }

    /** The file that a name means. Browsers and curl send no folders, so the last part will do if it is unique. */
    public Optional<String> find(Path name) {
        String wanted = plain(name);
        if (files.containsKey(wanted)) {
            return Optional.of(wanted);
        }
        List<String> alike = files.keySet().stream()
                .filter(sent -> lastPart(sent).equals(lastPart(wanted)))
                .filter(sent -> !sent.contains("/") || !wanted.contains("/"))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public long bytes() {
        return files.values().stream().mapToLong(Spool::size).sum();
    }

    @Override
    public void close() {
        files.values().forEach(Spool::release);
        files.clear();
    }
}
