export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const median = (values: number[]) => percentile(values, 0.5);

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Three digits at most, which is more than a timing here holds. */
export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: value >= 100 ? 0 : value >= 10 ? 1 : 2 });
}

/** Prints Markdown, with the first row's keys as headings. */
export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const headings = Object.keys(rows[0]);
  const cells = rows.map((row) => Object.values(row).map((cell) => (typeof cell === "number" ? figure(cell) : cell)));
  const widths = headings.map((heading, column) => Math.max(heading.length, ...cells.map((row) => row[column].length)));
  const line = (row: string[]) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(`\n### ${title}\n\n${[headings, widths.map((width) => "-".repeat(width)), ...cells].map(line).join("\n")}`);
}
