package org.geobeta.workbench.internal;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with a sentence for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
