/** Moves a window's element into a browser window of its own, whose keys and clicks the main one never sees. */
export function detach(frame: HTMLElement): Window {
  const popup = open("", "", `popup,width=${frame.offsetWidth},height=${frame.offsetHeight}`)!;
  const { head, body } = popup.document;
  head.append(Object.assign(document.createElement("base"), { href: document.baseURI }));
  for (const sheet of document.querySelectorAll("link[rel='stylesheet'], style")) head.append(sheet.cloneNode(true));
  body.className = `${document.body.className} detached`;
  body.append(frame);
  return popup;
}
