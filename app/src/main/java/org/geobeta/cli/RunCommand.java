package org.geobeta.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.geobeta.execution.Execution;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.report.internal.ShownTable;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.run.CheckedStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study, and write its report and tables.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 40;

    private final Terminal terminal;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write into (default: <study name>-results).")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print result.json, and nothing else, on standard output.")
    private boolean json;

    @Mixin
    private final StudyOptions studyOptions = new StudyOptions();

    @Mixin
    private final ThreadOptions threadOptions = new ThreadOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CheckedStudy<?> study = studyOptions.read();
        Execution execution = threadOptions.execution();
        Path path = out != null
                ? out
                : Path.of(String.valueOf(studyOptions.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
                        + "-results");
        OutputFolder folder = OutputFolder.claim(path, ResultFiles.names(study.tableNames()));
        ResultData result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = study.run(execution.withProgress(progress));
        }
        // The answer is shown even if the files cannot be written.
        try {
            folder.write(ResultFiles.of(result));
        } finally {
            show(result);
        }
        if (!json) {
            terminal.out().println();
            terminal.out().println("Report: " + path.resolve(ResultFiles.REPORT));
        }
        return result.trustworthy() ? Main.DONE : Main.UNTRUSTWORTHY;
    }

    private void show(ResultData result) {
        if (json) {
            terminal.emit(ResultFiles.json(result));
            if (!result.trustworthy()) {
                terminal.err().println(result.headline().get(0));
            }
            return;
        }
        Printer printer = new Printer(terminal);
        printer.line(result.title());
        printer.blank();
        result.headline().forEach(printer::line);
        result.tables().stream()
                .filter(table -> !table.rows().isEmpty())
                .findFirst()
                .ifPresent(main -> {
                    printer.blank();
                    printer.paragraph("", main.title());
                    printer.table(ShownTable.of(main, MOST_ROWS));
                });
        printer.warnings(result.warnings());
    }
}
