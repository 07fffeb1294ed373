import { answerSize } from "@/lib/entry/api/answer";
import { api } from "@/lib/entry/api/handler";

export const POST = api("key", answerSize);
