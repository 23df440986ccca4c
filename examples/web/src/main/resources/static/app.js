// The server reads this cookie and writes data-mode itself, so no script runs before the first paint.
document.querySelector("#mode").addEventListener("change", ({ target }) => {
  document.documentElement.dataset.mode = target.value;
  document.cookie = `mode=${target.value}; path=/; max-age=31536000; samesite=lax`;
});

document.querySelector("#swatch").addEventListener("input", ({ target }) => {
  document.querySelector("#color").value = target.value;
});
