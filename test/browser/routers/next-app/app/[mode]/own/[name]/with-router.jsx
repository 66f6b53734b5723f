'use client'

import { useRouter } from 'next/navigation'
import { OwnPage } from '../../../../own-page.jsx'

export function WithRouter(props) {
  return <OwnPage {...props} router={useRouter()} />
}
