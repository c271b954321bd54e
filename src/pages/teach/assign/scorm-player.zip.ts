import type { APIRoute } from "astro";
import { bundleScormPlayer } from "../../../components/scorm-player.ts";

export const GET: APIRoute = async () =>
  new Response(await bundleScormPlayer(), { headers: { "Content-Type": "application/zip" } });
