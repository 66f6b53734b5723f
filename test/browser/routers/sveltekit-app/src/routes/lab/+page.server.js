import { redirect } from '@sveltejs/kit'

export async function load({ url }) {
  const q = url.searchParams.get('q') ?? ''
  if (q === 'old') redirect(307, '/lab?q=new')
  // Requests end in another order than they began.
  if (q.startsWith('word')) await new Promise(resolve => setTimeout(resolve, q.at(-1) * 5))
  return { q }
}
