package org.cutset.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Options of the form {@code --name value}. */
record Arguments(List<String> words) {
    List<String> all(String option) {
        return IntStream.range(1, words.size())
                .filter(i -> words.get(i - 1).equals(option))
                .mapToObj(words::get)
                .toList();
    }

    Optional<String> find(String option) {
        return all(option).stream().findFirst();
    }

    double number(String option, double otherwise) {
        return find(option).map(Double::parseDouble).orElse(otherwise);
    }

    /** The words between the benchmark's name and the first option. */
    List<Path> files() {
        return words.stream()
                .skip(1)
                .takeWhile(word -> !word.startsWith("--"))
                .map(Path::of)
                .toList();
    }
}
