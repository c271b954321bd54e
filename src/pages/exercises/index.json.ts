import type { APIRoute } from "astro";
import { catalogue } from "../../components/lessons/exercises.ts";

export const GET: APIRoute = async () => Response.json(await catalogue());
