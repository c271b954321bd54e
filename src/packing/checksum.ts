/** FNV-1a, as eight hex digits. DEFLATE has no check of its own, and a changed character can expand to other valid text. */
export function checksum(data: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < data.length; at++) hash = Math.imul(hash ^ data.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
