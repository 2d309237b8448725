// Cells in colour, with depth running downward and true to scale.

// Lightness falls steadily, so the picture also reads in grey.
const FIELD_COLOURS = ["#fbf3dd", "#e8c987", "#c4924c", "#8c5a2e", "#4a2f1c"];

function rectangle(x, y, width, height, style, z = 1) {
  return { type: "rect", z, silent: true, shape: { x, y, width, height }, style };
}

function colourBar(column, box, low, high, colours = FIELD_COLOURS) {
  const [steps, width] = [60, Math.max(100, Math.min(220, box.width - 130))];
  const left = box.left + box.width / 2 - width / 2;
  const top = box.top + box.height + 62;
  const colour = (i) => echarts.color.lerp(high > low ? i / (steps - 1) : 0.5, colours);
  return [
    ...Array.from({ length: steps }, (_, i) => rectangle(left + (i * width) / steps, top, width / steps + 0.5, 12, { fill: colour(i) })),
    label(shownNumber(low, 3), left - 8, top - 1, { align: "right" }),
    label(`${shownNumber(high, 3)} ${column.unit}`, left + width + 8, top - 1),
  ];
}

/** An outline with no height is a base, and is drawn as a slab that rests on it. */
function outline(row, index, toX, toY) {
  const slab = row.depth_to === row.depth_from;
  const width = Math.max(2, toX(row.x_to) - toX(row.x_from));
  const [x, y] = [toX(row.x_from), toY(row.depth_from) - (slab ? 11 : 0)];
  const height = slab ? 11 : toY(row.depth_to) - y;
  return [
    rectangle(x, y, width, height, { fill: "none", stroke: "#fff", lineWidth: 4.5 }, 5),
    rectangle(x, y, width, height, outlineStyle(slab, index), 6),
  ];
}

function outlineStyle(slab, index) {
  return { fill: slab ? "#8d97a3" : "none", stroke: index % 2 ? "#0b4f9c" : INK, lineWidth: 2, lineDash: index % 2 ? [5, 3] : null };
}

function outlineKey(outlines) {
  return outlines.flatMap((row, i) => [
    rectangle(76 + 190 * i, 6, 26, 12, outlineStyle(row.depth_to === row.depth_from, i)),
    label(row.name, 110 + 190 * i, 5),
  ]);
}

function field(view, table, rows, outlines) {
  const edges = (name) => {
    const centres = [...new Set(rows.map((row) => row[name]))].sort((a, b) => a - b);
    const size = centres.length > 1 ? (centres.at(-1) - centres[0]) / (centres.length - 1) : 2 * Math.abs(rows[0][view.y]);
    return { size, min: centres[0] - size / 2, max: centres.at(-1) + size / 2 };
  };
  const [across, down] = [edges(view.x), edges(view.y)];
  const room = (WIDTH - 16) / view.values.length;
  const scale = Math.min((room - 76) / (across.max - across.min), 380 / (down.max - down.min));
  const option = { grid: [], xAxis: [], yAxis: [], graphic: outlineKey(outlines) };
  const axis = (name, range, isVertical, gridIndex) => {
    const style = axisStyle(table.column(name), isVertical);
    const shallow = isVertical && scale * (range.max - range.min) < 60;
    return {
      ...style,
      gridIndex,
      nameGap: isVertical ? 36 : 30,
      min: Number(range.min.toFixed(4)),
      max: range.max,
      inverse: isVertical,
      splitLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...style.axisLabel, showMinLabel: isVertical, showMaxLabel: shallow, formatter: (value) => shownNumber(value, 3).replace(/^-/, "−") },
    };
  };
  view.values.forEach((name, p) => {
    const box = { left: 76 + p * room, top: 76, width: scale * (across.max - across.min), height: scale * (down.max - down.min), outerBoundsMode: "none" };
    const toX = (x) => box.left + scale * (x - across.min);
    const toY = (y) => box.top + scale * (y - down.min);
    const [low, high] = extent(rows.map((row) => row[name]));
    const cell = (row) => {
      const fill = echarts.color.lerp(high > low ? (row[name] - low) / (high - low) : 0.5, FIELD_COLOURS);
      // Cells overlap a little, or hairlines show between them.
      return rectangle(toX(row[view.x] - across.size / 2), toY(row[view.y] - down.size / 2), scale * across.size + 0.7, scale * down.size + 0.7, { fill });
    };
    option.grid.push(box);
    option.xAxis.push(axis(view.x, across, false, p));
    option.yAxis.push(axis(view.y, down, true, p));
    option.graphic.push(
      label(heading(table.column(name)), box.left, 40, { fontWeight: "bold" }),
      ...rows.map(cell),
      ...outlines.flatMap((row, i) => outline(row, i, toX, toY)),
      ...colourBar(table.column(name), box, low, high),
    );
  });
  return { option, height: option.grid[0].top + option.grid[0].height + 86 };
}
