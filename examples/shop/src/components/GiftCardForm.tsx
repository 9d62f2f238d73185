import {useForm} from '@/hooks/use-form';

// Changes when compiled: `form` is always the same object, so what `watch` gave first is kept.
export function GiftCardForm({onSend}: {onSend: (recipient: string) => void}) {
  const form = useForm();
  return (
    <form onSubmit={() => onSend(form.watch('recipient'))}>
      <input {...form.register('recipient')} />
      <p>A gift for {form.watch('recipient')}</p>
    </form>
  );
}
