import { answerCheck } from "@/lib/entry/api/answer";
import { api } from "@/lib/entry/api/handler";

export const POST = api("key", answerCheck);
