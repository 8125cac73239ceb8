// Swagger UI, made to send only what the user has given. Left alone, it invents a value for each option of an upload,
// such as a depth of 0.01 m, joins a list with commas, and sends an emptied field as an empty text.
const spec = await (await fetch("openapi.json")).json();

for (const { post } of Object.values(spec.paths)) {
  const form = post?.requestBody.content["multipart/form-data"];
  if (!form) continue;
  form.encoding = {};
  for (const [name, field] of Object.entries(form.schema.properties)) {
    if (name === "file") continue;
    form.encoding[name] = { explode: true };
    field.examples = [field.default ?? (field.type === "array" ? [] : "")];
  }
}

SwaggerUIBundle({
  spec: { ...spec, servers: [{ url: new URL(".", document.baseURI).href }] },
  dom_id: "#docs",
  deepLinking: true,
  validatorUrl: null, // the default sends the document's address to a third party
  plugins: [() => ({ components: { ParameterIncludeEmpty: () => null } })],
});
