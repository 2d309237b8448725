package org.geobeta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code serve}. */
class ServeIT {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a test cannot send Ctrl+C there")
    void theJarServesAtTheAddressThatItPrintsAndLeavesNothing(@TempDir Path folder) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-jar",
                        Path.of("target/geobeta.jar").toAbsolutePath().toString(),
                        "serve",
                        "--port",
                        "0")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String line = server.inputReader(UTF_8).readLine();
            assertThat(line).matches("The workbench is at http://127\\.0\\.0\\.1:\\d+/");
            URI address = URI.create(line.substring(line.indexOf("http")));
            try (InputStream page =
                    address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("geobeta workbench");
            }
            assertThat(temporary).isNotEmptyDirectory();
        } finally {
            server.destroy();
            server.waitFor();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aPortThatCannotBeHadIsRefused() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Invocation busy = Invocation.of("serve", "--port", Integer.toString(taken.getLocalPort()));
            assertThat(busy.status()).isEqualTo(Main.BAD_INPUT);
            assertThat(busy.err()).contains("it is in use");
        }
        assertThat(Invocation.of("serve", "--port", "70000").err()).contains("Allowed: 0 to 65535");
    }
}
