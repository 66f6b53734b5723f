export default function Home() {
  return <h2>Welcome</h2>
}
