export default function Photo() {
  return <p>Photo</p>
}
