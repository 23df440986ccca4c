// The server reads these cookies and writes the attributes itself, so no script runs before the first paint.
for (const name of ["mode", "density"]) {
  document.getElementById(name).addEventListener("change", ({ target }) => {
    document.documentElement.dataset[name] = target.value;
    document.cookie = `${name}=${target.value}; path=/; max-age=31536000; samesite=lax`;
  });
}

document.querySelector("#swatch").addEventListener("input", ({ target }) => {
  document.querySelector("#color").value = target.value;
});
