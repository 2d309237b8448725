package org.geobeta.study.internal.run;

import java.util.List;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Table;

/** What the road adds to a result of many cases. */
record Summary(List<Table> tables, List<Figure> figures, List<String> headline, List<Warning> warnings) {}
