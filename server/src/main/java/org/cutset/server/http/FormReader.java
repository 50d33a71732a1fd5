package org.cutset.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.server.commands.Binding;
import org.cutset.server.files.SentFiles;
import org.cutset.server.files.Spool;
import org.cutset.server.files.WorkFolder;
import org.cutset.server.limits.Refusal;
import org.cutset.server.service.Upload;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Reads a multipart form: its files, a part {@code options} that holds JSON, and fields that each hold one option. */
final class FormReader extends MultiPart.AbstractPartsListener implements Bodies.Reader, AutoCloseable {
    private static final int MOST_FIELDS = 64;
    private static final int LONGEST_FIELD = 1 << 10;
    private static final int LONGEST_HEADERS = 1 << 12;

    private final WorkFolder folder;
    private final MultiPart.Parser parser;
    private final ObjectNode fields = Binding.MAPPER.createObjectNode();
    private final SentFiles files = new SentFiles();
    private Optional<Spool> options = Optional.empty();
    private @Nullable Spool part;
    private int fieldCount;
    private boolean isComplete;

    /** The parser hides what its listener throws, so that is kept here. */
    private @Nullable Refusal refusal;

    /** One step of the listener. */
    private interface Step {
        void run() throws IOException;
    }

    FormReader(String boundary, WorkFolder folder) {
        this.folder = folder;
        parser = new MultiPart.Parser(boundary, this);
        parser.setPartHeadersMaxLength(LONGEST_HEADERS);
    }

    @Override
    public void read(byte[] bytes, int length) {
        parse(Content.Chunk.from(ByteBuffer.wrap(bytes, 0, length), false));
    }

    /** What the form held, for the caller to close. */
    Upload finish() {
        parse(Content.Chunk.EOF);
        if (!isComplete) {
            throw Refusal.badRequest("the form ends before its last boundary");
        }
        return new Upload(options.map(Spool::retain), fields, files.copy());
    }

    private void parse(Content.Chunk chunk) {
        parser.parse(chunk);
        if (refusal != null) {
            throw refusal;
        }
    }

    @Override
    public void onPartHeaders() {
        unlessRefused(() -> part = getFileName() != null || isOptions(getName())
                ? folder.newSpool("a file", Long.MAX_VALUE)
                : folder.newSpool("the field '" + getName() + "', which has no file name,", LONGEST_FIELD));
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.getByteBuffer().slice().get(bytes);
        unlessRefused(() -> Objects.requireNonNull(part).append(bytes, 0, bytes.length));
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
        unlessRefused(() -> {
            Spool content = Objects.requireNonNull(part);
            content.finish();
            if (isOptions(name)) {
                options = Optional.of(content.retain());
            } else if (fileName != null) {
                files.add(SentFiles.label(fileName), content.retain());
            } else {
                addField(Objects.requireNonNullElse(name, ""), content);
            }
            part = null;
            content.release();
        });
    }

    private boolean isOptions(@Nullable String name) {
        if ("options".equals(name) && options.isPresent()) {
            throw Refusal.badRequest("the form has two parts named 'options'");
        }
        return "options".equals(name);
    }

    /** A field that is repeated makes a list. */
    private void addField(String name, Spool content) throws IOException {
        if (++fieldCount > MOST_FIELDS) {
            throw Refusal.overLimit("the form has more fields than the limit of " + MOST_FIELDS
                    + "; put the options in one part, 'options', as JSON");
        }
        try (InputStream in = content.open()) {
            fields.withArrayProperty(name).add(new String(in.readAllBytes(), UTF_8));
        }
    }

    @Override
    public void onComplete() {
        isComplete = true;
    }

    @Override
    public void onFailure(Throwable fault) {
        unlessRefused(() -> {
            throw Refusal.badRequest("the form cannot be read: " + fault.getMessage());
        });
    }

    private void unlessRefused(Step step) {
        try {
            if (refusal == null) {
                step.run();
            }
        } catch (IOException e) {
            refusal = Spool.cannotWrite(e);
        } catch (Refusal e) {
            refusal = e;
        }
    }

    @Override
    public void close() {
        Stream.concat(options.stream(), Stream.ofNullable(part)).forEach(Spool::release);
        files.close();
    }
}
