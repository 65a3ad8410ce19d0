import spec from 'commonmark-spec'

/** The CommonMark examples, with real tabs where the spec draws arrows. */
export const commonmarkExamples = spec.tests.map((example) => ({
  ...example,
  markdown: example.markdown.replaceAll('→', '\t'),
  html: example.html.replaceAll('→', '\t'),
}))

/** The options under which the HTML back-end writes what the specs show. */
export const specOptions = { rawHtml: 'allow', allowUrl: () => true, headingIds: false }
