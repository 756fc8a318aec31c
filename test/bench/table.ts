export function table(columns, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value < 100 ? 1 : 0) : (value ?? ""));
  const lines = [columns, columns.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}
