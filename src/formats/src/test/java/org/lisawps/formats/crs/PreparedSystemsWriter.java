package org.lisawps.formats.crs;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;

/** Makes the table of {@link PreparedSystems}, which takes a few minutes. docs/development.md gives the command. */
final class PreparedSystemsWriter {
    private static final int LINES_PER_BLOCK = 128;
    private static final Pattern FALSE_EASTING = Pattern.compile("(?<=\"False_Easting\",)[^\\]]+");

    private PreparedSystemsWriter() {}

    /** The lines for an entry of the catalog: one for its code, one with the .prj to write, and one for its .prj if that is safe to look up. */
    static Map<String, String> lines(Catalog.Entry entry) {
        Map<String, String> lines = new HashMap<>();
        answer(entry.code()).ifPresent(line -> lines.put(entry.code(), line));
        prj(entry.code()).ifPresent(prj -> lines.put(PreparedSystems.prjKey(entry.code()), prj));
        PreparedSystems.key(entry.wkt())
                .ifPresent(key -> lines.put(key, codeOfPrj(entry.wkt()).orElse("")));
        return lines;
    }

    /** The .prj that is written for a code, unless the code stands for another. */
    static Optional<String> prj(String code) {
        return KnownSystem.read(code)
                .filter(system -> code.equals(system.code()))
                .map(KnownSystem::esriWkt)
                .filter(prj -> prj.lines().count() == 1);
    }

    /** What GeoTools makes of a text, if that is a system with a code. */
    static Optional<String> answer(String text) {
        return KnownSystem.read(text).filter(system -> system.code() != null).map(PreparedSystem::line);
    }

    /**
     * The code that stands for a .prj in every respect. A few texts are recognised only with their exact digits, and
     * get none, because a key does not keep those.
     */
    private static Optional<String> codeOfPrj(String wkt) {
        String nudged = FALSE_EASTING
                .matcher(wkt)
                .replaceFirst(number -> String.valueOf(Double.parseDouble(number.group()) + 0.01));
        Optional<String> answer = answer(wkt);
        return answer.map(line -> new PreparedSystem(wkt, line).code())
                .filter(code -> answer(code).equals(answer) && answer(nudged).equals(answer));
    }

    static void write(Path file) throws IOException {
        SortedMap<String, String> table = new TreeMap<>();
        for (Catalog.Entry entry : Catalog.entries()) {
            // A key that two texts with different answers share is left out.
            lines(entry).forEach((key, value) -> table.merge(key, value, (one, other) -> one.equals(other) ? one : ""));
        }
        table.values().removeIf(String::isEmpty);
        List<String> keys = List.copyOf(table.keySet());
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            for (int first = 0; first < keys.size(); first += LINES_PER_BLOCK) {
                List<String> block = keys.subList(first, Math.min(keys.size(), first + LINES_PER_BLOCK));
                byte[] packed = deflated(block.stream()
                        .map(key -> key + "\t" + table.get(key))
                        .collect(Collectors.joining("\n", "\n", "\n")));
                out.writeUTF(block.get(block.size() - 1));
                out.writeInt(packed.length);
                out.write(packed);
            }
            out.writeUTF("");
        }
    }

    private static byte[] deflated(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
