package org.cutset.trait.internal.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.mcmc.SavedState;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.threads.Cancellation;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;

/** A file that holds the state of a run. Its layout is in docs/formats.md. */
public final class Checkpoint {
    private static final byte[] MAGIC = "CUTSETCK".getBytes(UTF_8);
    private static final int FIRST_FORMAT = 1;
    private static final int FORMAT_VERSION = 2;
    private static final int DIGEST = 32;
    private static final int HEADER = MAGIC.length + Integer.BYTES + 2 * DIGEST + Long.BYTES;
    /** Saving may take a tenth of the run. */
    private static final int WORK_PER_SAVE = 10;

    private final Path file;
    private final byte[] data;
    private final byte[] options;
    private long due = System.nanoTime();
    private boolean failing;

    /**
     * Refuses a file that could not be written.
     *
     * @param options every choice that changes the draws
     */
    public Checkpoint(Path file, MixedModel model, String options) {
        SafeFile.checkWritable(file);
        if (SafeFile.isDevice(file)) {
            throw new InvalidInputException(file + ": a checkpoint must be a plain file");
        }
        if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".gz")) {
            throw new InvalidInputException(file + ": a checkpoint is not compressed, so its name cannot end in .gz");
        }
        this.file = file;
        this.options = digest(Stream.of(options));
        data = digest(describe(model));
    }

    /** Whether the file has these options, or empty if there is no file. What is amiss is left to {@link #restore}. */
    public static Optional<Boolean> hasOptions(Path file, String options) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer header = read(channel, HEADER);
            return Optional.of(header.remaining() == HEADER
                    && holds(header.position(HEADER - Long.BYTES - DIGEST), digest(Stream.of(options))));
        } catch (IOException _unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Restores a run if the file exists, and says whether it does.
     *
     * @param additions restores what follows, unless the file is of the first format, which ends there
     */
    public boolean restore(Consumer<SavedState> run, Consumer<SavedState> additions) {
        if (!Files.exists(file)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer header = read(channel, (int) Math.min(HEADER, channel.size()));
            require(
                    header.remaining() == HEADER && holds(header, MAGIC),
                    "this is not a checkpoint, and it would be overwritten");
            int format = header.getInt();
            require(
                    format == FIRST_FORMAT || format == FORMAT_VERSION,
                    "this checkpoint was written by a newer release of Cutset");
            require(holds(header, data), "this is the checkpoint of other data, or of another model");
            require(
                    holds(header, options),
                    "this checkpoint was made with another method, seed, cutset, or number of chains or draws");
            ByteBuffer state = read(channel, (int) Math.min(Integer.MAX_VALUE - 8, channel.size() - HEADER));
            require(header.getLong() == checksum(state), "this checkpoint is damaged");
            (format == FIRST_FORMAT ? run : run.andThen(additions)).accept(SavedState.restoring(state));
            return true;
        } catch (IOException e) {
            // An interrupt closes the channel, which is no fault of the file.
            Cancellation.check();
            throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /**
     * Saves a run, unless the last save was very recent. A failure is a warning, once, and the next save tries again.
     */
    public void offer(Consumer<SavedState> run, Consumer<String> warnings) {
        long started = System.nanoTime();
        if (started - due < 0) {
            return;
        }
        SavedState saved = SavedState.saving();
        run.accept(saved);
        try {
            save(saved.saved());
            failing = false;
        } catch (InvalidInputException e) {
            Cancellation.check();
            if (!failing) {
                warnings.accept(e.getMessage() + "; the run goes on without a new checkpoint");
            }
            failing = true;
        }
        due = started + WORK_PER_SAVE * (System.nanoTime() - started);
    }

    private void save(ByteBuffer state) {
        SafeFile.write(file, out -> {
            out.write(ByteBuffer.allocate(HEADER)
                    .put(MAGIC)
                    .putInt(FORMAT_VERSION)
                    .put(data)
                    .put(options)
                    .putLong(checksum(state))
                    .array());
            Channels.newChannel(out).write(state);
        });
    }

    /** Numbers go by their bits, since the JDKs differ in how they print them. */
    private static Stream<String> describe(MixedModel model) {
        Pedigree pedigree = model.pedigree();
        Records records = model.records();
        return Stream.of(
                        IntStream.range(0, pedigree.size())
                                .mapToObj(i ->
                                        pedigree.ids().get(i) + " " + pedigree.sireOf(i) + " " + pedigree.damOf(i)),
                        pedigree.identicalTwins().stream().map(twins -> "twins " + twins),
                        records.ids().stream(),
                        records.values().stream().map(Double::toHexString),
                        columns("factor ", records.factors(), level -> level),
                        columns("covariate ", records.covariates(), Double::toHexString),
                        columns("random ", records.random(), level -> level),
                        model.priors().entrySet().stream()
                                .flatMap(prior -> Stream.concat(
                                        Stream.of(prior.getKey()),
                                        prior.getValue().numbers().values().stream()
                                                .map(Double::toHexString))),
                        model.genotypes().stream().map(seen -> seen.id() + " " + seen.value()))
                .flatMap(part -> part);
    }

    private static <T> Stream<String> columns(String kind, Map<String, List<T>> columns, Function<T, String> text) {
        return columns.entrySet().stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(kind + column.getKey()),
                        column.getValue().stream().map(text)));
    }

    private static byte[] digest(Stream<String> lines) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            lines.forEach(line -> digest.update((line + "\n").getBytes(UTF_8)));
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static long checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes.duplicate());
        return crc.getValue();
    }

    private static ByteBuffer read(FileChannel channel, int count) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel).readNBytes(count));
    }

    private static boolean holds(ByteBuffer header, byte[] expected) {
        byte[] found = new byte[expected.length];
        header.get(found);
        return Arrays.equals(found, expected);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(
                    file + ": " + otherwise + "; name another file, or remove this one to start afresh");
        }
    }
}
