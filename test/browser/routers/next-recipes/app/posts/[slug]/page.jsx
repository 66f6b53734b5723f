// No slug is known ahead, so the build fails if the provider above this page asks for the path.
export default function Post() {
  return <h2>A post</h2>
}
