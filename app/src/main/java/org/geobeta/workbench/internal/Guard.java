package org.geobeta.workbench.internal;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Set;

/** Keeps other web pages out. Any page that the user visits can send requests to a port of this computer. */
final class Guard {
    static final String POLICY = "Content-Security-Policy";

    private Guard() {}

    static void check(Context request) {
        request.header(
                POLICY,
                "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        request.header("X-Content-Type-Options", "nosniff");
        request.header("Cross-Origin-Resource-Policy", "same-origin");
        request.header("Cache-Control", "no-store");

        // A foreign name that resolves to 127.0.0.1 would otherwise make a foreign page ours.
        int port = request.req().getLocalPort();
        String suffix = port == 80 ? "" : ":" + port;
        String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
        if (!Set.of(Workbench.HOST + suffix, "localhost" + suffix).contains(host)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN, "The workbench answers only at http://" + Workbench.HOST + suffix + "/.");
        }
        // Browsers send no Origin with links, pictures and frames, but they do say where those come from.
        String origin = request.header("Origin");
        String site = request.header("Sec-Fetch-Site");
        boolean foreignOrigin = origin != null && !origin.equalsIgnoreCase("http://" + host);
        boolean foreignSite = site != null && !Set.of("same-origin", "none").contains(site);
        if (foreignOrigin || (foreignSite && !request.path().equals("/"))) {
            throw new Refusal(HttpStatus.FORBIDDEN, "The workbench takes no requests from other pages.");
        }
    }
}
