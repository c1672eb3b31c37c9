// Calls one method of roku-deploy or roku-client, and prints {"result": ...} or {"error": ...}.
//
//     node call.js roku-deploy METHOD ARGUMENTS_AS_JSON
//     node call.js http://127.0.0.1:ECP_PORT METHOD ARGUMENTS_AS_JSON

async function makeClient(name) {
    if (name === 'roku-deploy') {
        const { RokuDeploy } = await import('roku-deploy');
        return new RokuDeploy();
    }
    const { RokuClient } = await import('roku-client');
    return new RokuClient(name);
}

const [name, method, parameters] = process.argv.slice(2);
const client = await makeClient(name);
try {
    const result = (await client[method](...JSON.parse(parameters))) ?? null;
    // roku-deploy's answers hold its HTTP response, which refers to itself.
    console.log(JSON.stringify({ result }, (key, value) => (key === 'response' ? undefined : value)));
} catch (error) {
    const status = error.results?.response?.statusCode;
    console.log(JSON.stringify({ error: error.constructor.name, message: error.message, status }));
}
