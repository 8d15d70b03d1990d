package org.lisawps.benchmark;

import java.nio.file.Path;
import java.util.List;

/**
 * A command that is timed from its start to its end.
 *
 * @param words in which {@link #FILE} stands for the layer, and {@link #OUTPUT} for a path without an ending, in an empty folder
 * @param slow whether it takes so long that it is run only once
 */
record Tool(String name, List<String> words, boolean slow) {
    static final String FILE = "{file}";
    static final String OUTPUT = "{output}";

    Tool(String name, List<String> words) {
        this(name, words, false);
    }

    /** Reads a user's command, whose words are parted by spaces. It is named after its program. */
    static Tool parse(String command) {
        List<String> words = List.of(command.strip().split(" +"));
        return new Tool(String.valueOf(Path.of(words.get(0)).getFileName()), words);
    }

    List<String> command(Path file, Path output) {
        return words.stream()
                .map(word -> word.replace(FILE, file.toString()).replace(OUTPUT, output.toString()))
                .toList();
    }
}
