/** Lets Jest import a template or a style sheet as its text, as the build does. */
module.exports = { process: (text) => ({ code: `export default ${JSON.stringify(text)};` }) };
