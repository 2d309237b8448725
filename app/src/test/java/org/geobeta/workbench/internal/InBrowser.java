package org.geobeta.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives tests a browser, and the steps that a user takes in it. A word on the console fails a test. */
abstract class InBrowser extends Served {
    static Browser browser;

    @BeforeAll
    static void openBrowser(@TempDir Path downloads) throws IOException {
        browser = Browser.open(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    @AfterEach
    void leave() {
        browser.driver().switchTo().defaultContent();
        browser.driver().executeScript("localStorage.clear()");
        browser.driver().get("about:blank");
        assertThat(browser.console()).isEmpty();
    }

    void openStartPage() {
        browser.driver().get(workbench.address().toString());
        browser.await(".card");
    }

    void openExample(String kind) {
        openStartPage();
        browser.click(".card[href$='/" + kind + "']");
        awaitValid();
    }

    static void awaitValid() {
        browser.await(".findings[aria-busy=false]:is(.good, .doubtful)");
    }

    /** A selector within the editor of a key. */
    static String at(String path, String selector) {
        return "[data-path='" + path + "'] " + selector;
    }

    static void choose(String menu, String value) {
        browser.click(menu + " option[value='" + value + "']");
    }

    static void drop(Path file) {
        browser.await("#chooser").sendKeys(file.toString());
    }

    static void run() {
        browser.click("#run");
        awaitResult();
    }

    static void awaitResult() {
        browser.await(".status:is([data-tone=done], [data-tone=bad])");
        assertThat(browser.text("#status")).startsWith("Computed");
    }

    static <T> T inFrame(String frame, Supplier<T> look) {
        browser.driver().switchTo().frame(browser.await(frame));
        try {
            return look.get();
        } finally {
            browser.driver().switchTo().defaultContent();
        }
    }

    static String inReport(String selector) {
        return inFrame(".report iframe", () -> browser.text(selector));
    }

    /** The text of the YAML view, after which the form is shown again. */
    static String yaml() {
        browser.click("#show-yaml");
        browser.await("#show-yaml[aria-pressed=true]");
        String text = browser.value("#yaml");
        showForm();
        return text;
    }

    static void showForm() {
        browser.click("#show-form");
        browser.await("#show-form[aria-pressed=true]");
    }
}
