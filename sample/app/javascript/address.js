export function formatAddress({ street, unit, city, postcode }) {
  const lines = [street, unit, city, postcode].filter(x => x);
  return lines.join("\n");
}
