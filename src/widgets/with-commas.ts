/** "1,000,000". The first call of toLocaleString would take a third of the time in which a widget wakes. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
