import { Problem, reply } from "@/app/api/replies";
import { words } from "@/lib/language/words";

function noSuchRoute(request: Request): Promise<Response> {
  return reply(() => {
    throw new Problem(404, [
      { field: "path", message: words("problems.noRoute", { path: new URL(request.url).pathname }) },
    ]);
  });
}

export { noSuchRoute as DELETE, noSuchRoute as GET, noSuchRoute as PATCH, noSuchRoute as POST, noSuchRoute as PUT };
