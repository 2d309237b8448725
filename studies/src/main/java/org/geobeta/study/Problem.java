package org.geobeta.study;

/**
 * One reason for refusing an input.
 *
 * @param source the file, or the option that gave the value
 * @param line counted from 1, or 0 if there is none
 * @param key the dotted path, or empty if no key is at fault
 */
public record Problem(String source, int line, String key, String message) {
    @Override
    public String toString() {
        return source + (line > 0 ? ", line " + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + message;
    }
}
