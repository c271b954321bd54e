/** The address of a route such as "/lessons/", wherever BASE_PATH puts the site. */
export function sitePath(route: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, "") + route;
}
