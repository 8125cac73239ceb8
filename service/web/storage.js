/** A value that outlives a reload. Where the browser refuses storage, it lasts as long as the page. */
export function stored(name, area = "sessionStorage") {
  const key = `crestline:${location.pathname}:${name}`;
  let value = null;
  try {
    value = JSON.parse(window[area].getItem(key));
  } catch {
    // Nothing usable was kept.
  }
  return {
    get: () => value,
    set(next) {
      value = next;
      try {
        window[area].setItem(key, JSON.stringify(next));
      } catch {
        // Storage is full or closed.
      }
    },
  };
}
