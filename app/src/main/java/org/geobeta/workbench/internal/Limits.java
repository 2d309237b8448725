package org.geobeta.workbench.internal;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;

/**
 * What one workbench takes on.
 *
 * @param fileMegabytes the size of one upload, and of what one archive unpacks to
 * @param totalMegabytes the size of all uploads together
 * @param waitingRuns how many runs may wait behind the one at work
 * @param keptResults how many finished runs are remembered
 */
record Limits(int fileMegabytes, int totalMegabytes, int waitingRuns, int keptResults) {
    static final Limits USUAL = new Limits(64, 1024, 4, 20);

    int fileBytes() {
        return fileMegabytes << 20;
    }

    /** Reads a stream, and refuses it as soon as it and what was read before pass the limit of one upload. */
    byte[] read(InputStream in, int before, String what) throws IOException {
        byte[] bytes = in.readNBytes(fileBytes() - before + 1);
        if (before + bytes.length > fileBytes()) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE, what + " is larger than the limit of " + fileMegabytes + " MB.");
        }
        return bytes;
    }
}
