import type { NetworkInterfaceInfo } from "node:os";
import { renderUnicodeCompact } from "uqr";

/** Adapters of containers, virtual machines and VPNs, which a student's phone cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|tun|utun|tailscale|wg)|virtual|vmware|vethernet/i;

/** The addresses at which others may reach this machine, the likeliest first. */
export function roomHosts(adapters: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  return Object.entries(adapters)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal, address }) => family === "IPv4" && !internal && !address.startsWith("169.254."))
    .map(({ address }) => address);
}

export function invitation([first, ...others]: readonly string[], hasColour: boolean): string {
  if (first === undefined) return "This machine is on no network, so nobody else can reach it yet.";
  const code = renderUnicodeCompact(first, { border: 2 }).split("\n");
  return [
    `Others on this network can open ${first} or scan this:`,
    // White on black whatever the terminal's theme, since the blocks are the code's light squares.
    ...code.map((line) => (hasColour ? `\x1b[97;40m${line}\x1b[0m` : line)),
    ...(others.length > 0 ? [`If that does not work, try ${others.join(" or ")}`] : []),
  ].join("\n");
}
