import { orderFeed } from "@/lib/entry/api/order-feed";
import { api } from "@/lib/entry/api/handler";

export const GET = api("ordersKey", ({ request }) => orderFeed(new URL(request.url).searchParams));
