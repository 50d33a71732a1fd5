package org.cutset.jobs.weigh;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.InputFile;

/** Names rivals after their files. */
final class RivalNames {
    private RivalNames() {}

    /** Each file's name without its suffix; with it if two would be alike, and with its folder if they still are. */
    static List<String> of(List<Path> files) {
        List<String> names = files.stream().map(RivalNames::stem).toList();
        names = lengthened(names, i -> fileName(files.get(i)));
        names = lengthened(names, i -> InputFile.nameOf(files.get(i)));
        for (String name : names) {
            if (Collections.frequency(names, name) > 1) {
                throw new InvalidInputException(name + " is given twice, and would count twice in the posteriors");
            }
        }
        return names;
    }

    private static List<String> lengthened(List<String> names, IntFunction<String> longer) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> Collections.frequency(names, names.get(i)) > 1 ? longer.apply(i) : names.get(i))
                .toList();
    }

    private static String stem(Path file) {
        return fileName(file).replaceFirst("(?i)(?<=.)(\\.[^.]+)?\\.gz$|(?<=.)\\.[^.]+$", "");
    }

    private static String fileName(Path file) {
        return InputFile.isStandardInput(file) ? InputFile.nameOf(file) : String.valueOf(file.getFileName());
    }
}
