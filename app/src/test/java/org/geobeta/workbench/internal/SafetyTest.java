package org.geobeta.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geobeta.workbench.internal.Client.draft;
import static org.geobeta.workbench.internal.Samples.HAZARD;
import static org.geobeta.workbench.internal.Samples.withHazardFrom;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Whom the workbench answers, what it reads, and how much it takes. */
class SafetyTest extends Served {
    /** Java's HTTP client does not let a test choose the Host. */
    private String answerUnderName(String host) throws IOException {
        URI address = workbench.address();
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/catalogue HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static byte[] archive(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    private static void assertRefused(Client.Answer answer, int status, String reason) {
        assertThat(answer.text()).contains(reason);
        assertThat(answer.status()).isEqualTo(status);
    }

    @Test
    void itAnswersOnlyUnderItsOwnName() throws IOException {
        int port = workbench.address().getPort();
        assertThat(workbench.address()).hasHost("127.0.0.1");
        assertThat(answerUnderName("localhost:" + port))
                .startsWith("HTTP/1.1 200")
                .contains("\"kinds\"");
        for (String host : List.of("other.invalid:" + port, "localhost.invalid:" + port, "127.0.0.1")) {
            assertThat(answerUnderName(host)).startsWith("HTTP/1.1 403").doesNotContain("\"kinds\"");
        }
    }

    @Test
    void itAnswersOnlyItsOwnPage() {
        String own = workbench.address().toString().replaceFirst("/$", "");
        assertThat(client.post("api/check", draft(""), "Origin", own).status()).isEqualTo(200);
        for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1", own + "0")) {
            assertRefused(client.post("api/check", draft(""), "Origin", origin), 403, "other pages");
        }
        assertRefused(client.get("api/studies", "Sec-Fetch-Site", "cross-site"), 403, "other pages");
        assertThat(client.get("", "Sec-Fetch-Site", "cross-site").status())
                .as("a link to the start page")
                .isEqualTo(200);
    }

    @Test
    void itServesNoResourceButThePage() {
        assertThat(client.get("page/form/tree.js").status()).isEqualTo(200);
        assertThat(client.get("page/Guard.class").status()).isEqualTo(404);
        assertThat(client.get("page/%2e%2e/%2e%2e/report/internal/axes.js").status())
                .isIn(400, 404);
    }

    @Test
    void aStudyReadsNothingOutsideTheFolder() throws IOException {
        Path other = Files.writeString(outside.resolve("other.csv"), HAZARD);
        Files.writeString(folder.resolve("own.csv"), HAZARD);
        assertThat(client.problems(draft(withHazardFrom("own.csv")))).isEmpty();
        for (Draft draft : List.of(
                draft(withHazardFrom("../other.csv")),
                draft(withHazardFrom("../missing.csv")),
                draft(withHazardFrom(Folder.slashed(other))),
                draft(withHazardFrom("own.csv") + "sweep: [{sites.0.hazard.file: [../other.csv]}]"),
                new Draft("study.yaml", withHazardFrom("other.csv"), "..", Map.of()))) {
            assertThat(client.problems(draft)).singleElement().asString().contains("lies outside the folder");
            assertRefused(client.post("api/runs", draft), 400, "lies outside the folder");
        }
        assertThat(client.post("api/save", draft(withHazardFrom("../other.csv")))
                        .text())
                .isEqualTo(withHazardFrom("../other.csv"));
        assertRefused(client.get("api/study?path=../other.csv"), 404, "lies outside the folder");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void aLinkDoesNotLeadOutside() throws IOException {
        Files.writeString(outside.resolve("other.csv"), HAZARD);
        Files.writeString(outside.resolve("other.yaml"), withHazardFrom("other.csv"));
        Files.createSymbolicLink(folder.resolve("link"), outside);
        assertThat(client.problems(draft(withHazardFrom("link/other.csv"))))
                .singleElement()
                .asString()
                .contains("lies outside the folder");
        assertThat(client.get("api/studies").text()).isEqualTo("[]");
    }

    @Test
    void uploadsAreLimitedOneByOneAndInAll() {
        assertRefused(client.upload("a.csv", new byte[(1 << 20) + 1]), 413, "a.csv is larger than the limit of 1 MB");
        assertThat(client.upload("a.csv", new byte[1 << 20]).status()).isEqualTo(200);
        assertThat(client.upload("b.csv", new byte[1 << 20]).status()).isEqualTo(200);
        assertThat(client.upload("a.csv", new byte[1 << 20]).status())
                .as("the same file again")
                .isEqualTo(200);
        client.upload("c.csv", new byte[1 << 20]);
        assertRefused(client.upload("d.csv", new byte[1 << 20]), 413, "limit of 3 MB");
    }

    @Test
    void aNameNeverBecomesAPath() throws IOException {
        assertThat(client.upload("..%2F..%2Fa.csv", HAZARD.getBytes(UTF_8)).field("name"))
                .isEqualTo(".._.._a.csv");
        assertRefused(client.upload("..", new byte[1]), 400, "cannot be a file's name");
        assertRefused(client.upload("a.zip", archive("../a.csv", new byte[1])), 400, "lies outside it");
    }

    @Test
    void badArchivesAndRequestsGetTheirCause() throws IOException {
        assertRefused(client.upload("a.zip", archive("a.csv", new byte[2 << 20])), 413, "The content of a.zip");
        assertRefused(client.upload("a.zip", archive("a.csv", new byte[1])), 400, "holds no study");
        assertRefused(client.send("POST", "api/check", "{\"text\": ".getBytes(UTF_8)), 400, "not valid JSON");
        assertRefused(client.get("api/example"), 400, "lacks the parameter kind");
        assertRefused(client.get("api/example?kind=none"), 404, "is not a kind");
    }
}
