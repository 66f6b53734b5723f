'use client'

import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { Page } from '../../../../apps/react-page.jsx'

export default function List() {
  const search = useSearchParams()
  return <Page name="list" link={() => <Link href={`/gallery/photo?${search}`}>Photo</Link>} />
}
