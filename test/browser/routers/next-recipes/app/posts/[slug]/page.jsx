export default function Post() {
  return <h2>A post</h2>
}
