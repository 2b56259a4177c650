import { authorization, getJson } from "./service.js";

SwaggerUIBundle({
  dom_id: "#reference",
  spec: await getJson("openapi.json"),
  validatorUrl: null,
  defaultModelsExpandDepth: 0,
  requestInterceptor: (request) => ({ ...request, headers: { ...authorization(), ...request.headers } }),
});
