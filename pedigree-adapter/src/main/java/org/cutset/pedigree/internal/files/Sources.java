package org.cutset.pedigree.internal.files;

import java.nio.file.Path;
import org.cutset.format.ReadOptions;
import org.cutset.spi.text.Source;

/** Opens users' files under their options. */
public final class Sources {
    private Sources() {}

    public static Source open(Path file, ReadOptions options) {
        return Source.open(file, settings(options));
    }

    private static Source.Settings settings(ReadOptions options) {
        return new Source.Settings(
                options.encoding(),
                options.notes(),
                options.warnings(),
                options.openListener(),
                options.locator(),
                options.settingNames());
    }

    /** As {@link #open}, for a file that may be too large to hold. */
    public static Source openStream(Path file, ReadOptions options) {
        return Source.openStream(file, settings(options));
    }
}
