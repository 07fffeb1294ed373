/** The link to pass on, from the page of a sent quote. */
export const offerLink = (page) => page.locator("main code", { hasText: "/offer?" }).textContent();
