package org.geobeta.study.internal.text;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Breaks lines in the outer levels only, so that a table has one row to a line. */
final class JsonLayout extends ObjectWriteContext.Base implements DefaultPrettyPrinter.Indenter {
    private final int brokenLevels;
    private final DefaultIndenter lines = new DefaultIndenter("  ", "\n");

    JsonLayout(int brokenLevels) {
        this.brokenLevels = brokenLevels;
    }

    @Override
    public @Nullable PrettyPrinter getPrettyPrinter() {
        if (brokenLevels == 0) {
            return null;
        }
        Separators separators = Separators.createDefaultInstance()
                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(this).withArrayIndenter(this);
    }

    @Override
    public void writeIndentation(JsonGenerator out, int level) {
        if (out.streamWriteContext().getNestingDepth() <= brokenLevels) {
            lines.writeIndentation(out, level);
        } else {
            out.writeRaw(' ');
        }
    }

    @Override
    public boolean isInline() {
        return false;
    }
}
