import { openApiDocument } from "@/lib/entry/api/openapi";
import { api } from "@/lib/entry/api/handler";

export const GET = api("anyone", openApiDocument);
